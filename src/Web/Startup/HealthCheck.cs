using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Startup;

/// <summary><c>/healthz</c>: 200 while the database answers, and 503 while it does not.</summary>
internal sealed class HealthCheck(AppDb db) : IHealthCheck
{
    /// <summary>The check skips authentication, which would need the database too.</summary>
    public static void Map(WebApplication app)
    {
        var options = new HealthCheckOptions
        {
            ResponseWriter = (context, report) =>
            {
                context.Response.ContentType = "text/plain; charset=utf-8";
                return context.Response.WriteAsync(report.Status == HealthStatus.Healthy ? "ok" : "The database does not answer.");
            },
        };
        app.MapHealthChecks("/healthz", options).WithMetadata(new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head])).ShortCircuit();
    }

    /// <summary>The framework reports an exception as unhealthy.</summary>
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        await db.Activities.AnyAsync(cancellationToken);
        return HealthCheckResult.Healthy();
    }
}
