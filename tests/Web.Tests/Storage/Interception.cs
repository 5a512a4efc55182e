using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Tests.Storage;

internal static class Interception
{
    /// <summary>Adds an interceptor to a site's database, whichever engine that is on.</summary>
    public static IServiceCollection Intercept(this IServiceCollection services, IInterceptor interceptor) =>
        services
            .ConfigureDbContext<AppDb>(options => options.AddInterceptors(interceptor), ServiceLifetime.Singleton)
            .ConfigureDbContext<PostgresDb>(options => options.AddInterceptors(interceptor), ServiceLifetime.Singleton);
}
