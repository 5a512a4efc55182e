using System.Collections.Concurrent;
using System.Data.Common;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace RouteViewer.Web.Tests.Storage;

/// <summary>Notes every statement that writes while a site answers a GET or a HEAD.</summary>
internal sealed class WriteWatcher : DbCommandInterceptor
{
    private readonly HttpContextAccessor requests = new();

    public ConcurrentQueue<string> Writes { get; } = [];

    public void AddTo(IServiceCollection services) => services.AddHttpContextAccessor().Intercept(this);

    public override DbCommand CommandInitialized(CommandEndEventData eventData, DbCommand result)
    {
        if (
            requests.HttpContext?.Request is { Method: "GET" or "HEAD" } request
            && Regex.IsMatch(result.CommandText, @"\b(INSERT|UPDATE|DELETE)\b")
        )
        {
            Writes.Enqueue($"{request.Path}: {result.CommandText}");
        }

        return result;
    }
}
