using System.IO.Compression;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.ResponseCompression;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Browsing;
using RouteViewer.Web.Services.Editing;
using RouteViewer.Web.Services.Heights;
using RouteViewer.Web.Services.Hiding;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Owners;
using RouteViewer.Web.Services.Upgrading;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Hosting;

/// <summary>Puts the web application together.</summary>
internal static class Site
{
    public static async Task<int> Serve(string[] args)
    {
        try
        {
            await using var app = Build(args);
            await Database.Prepare(app.Services);
            await app.RunAsync();
            return 0;
        }
        catch (Exception error) when (error is StartupException or IOException { InnerException: AddressInUseException })
        {
            await Console.Error.WriteLineAsync(error.Message);
            return 1;
        }
    }

    public static WebApplication Build(string[] args, Action<WebApplicationBuilder>? adjust = null)
    {
        // The app's own files lie beside it, wherever it is started from. Only data and the host's settings follow the working directory.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            Args = args,
            ApplicationName = typeof(Site).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.Configuration.AddHostsSettings();
        builder.WebHost.UseStaticWebAssets();

        // Left on, a build that was not published serves its static files uncompressed and uncached.
        builder.Configuration["ReloadStaticAssetsAtRuntime"] ??= builder.Environment.IsDevelopment().ToString();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.Services.AddSingleton<IMemoryPoolFactory<byte>, SocketBuffers>();

        var settings = Settings.From(builder.Configuration);
        builder.Services.AddSingleton(settings)
            .AddDatabase(settings)
            .AddOwners()
            .AddPagesAndApi()
            .AddRequestLimits(settings.Limits)
            .AddCompression()
            .AddEditing()
            .AddBrowsing()
            .AddServices();
        builder.Services.AddHealthChecks().AddCheck<Health>("database");
        adjust?.Invoke(builder);

        var app = builder.Build();
        app.UseReverseProxy(settings);
        app.UseResponseCompression();
        app.UseExceptionHandler("/error/500");
        app.UseStatusCodePagesWithReExecute("/error/{0}");
        app.UseSecurityHeaders(settings);
        app.UseRouting();
        app.UseRequestLimits(settings.Limits);
        app.UseAuthentication();
        app.UseAuthorization();
        app.MapStaticAssets().ShortCircuit();
        app.MapControllers().WithStaticAssets().Add(AllowHead);
        app.MapOpenApi().Add(AllowHead);
        Health.Map(app);
        return app;
    }

    /// <summary>Monitors and link checkers ask with HEAD, which routing does not take for GET by itself. Kestrel drops the body.</summary>
    private static void AllowHead(EndpointBuilder endpoint)
    {
        if (endpoint.Metadata.OfType<HttpMethodMetadata>().LastOrDefault() is { HttpMethods: ["GET"] })
        {
            endpoint.Metadata.Add(new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head]));
        }
    }

    private static IServiceCollection AddServices(this IServiceCollection services) => services
        .AddSingleton(TimeProvider.System)
        .AddSingleton<DerivedCache>()
        .AddSingleton<WaypointIcons>()
        .AddSingleton<ImportQueue>()
        .AddSingleton<OwnerLocks>()
        .AddSingleton<TileFolder>()
        .AddSingleton<TileDownloads>()
        .AddSingleton<Ground>()
        .AddScoped<Links>()
        .AddScoped<Originals>()
        .AddScoped<Quotas>()
        .AddSingleton<FileReader>()
        .AddScoped<Duplicates>()
        .AddScoped<Importer>()
        .AddScoped<Imports>()
        .AddScoped<FileReplacer>()
        .AddScoped<HiddenPlaces>()
        .AddScoped<IDataUpgrade, EditStepUpgrade>()
        .AddScoped<IDataUpgrade, PlaceUpgrade>()
        .AddScoped<IDataUpgrade, RideUpgrade>()
        .AddScoped<HiddenZones>()
        .AddScoped<ActivityViews>()
        .AddScoped<ActivityChanges>()
        .AddScoped<Library>()
        .AddHostedService<ImportWorker>()
        .AddHostedService<Housekeeping>()
        .AddHostedService<WarmUp>();

    // Compressing over HTTPS is safe here: anti-forgery tokens are encrypted afresh for every response.
    private static IServiceCollection AddCompression(this IServiceCollection services) => services
        .Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal)
        .Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Optimal)
        .AddResponseCompression(compression =>
        {
            compression.EnableForHttps = true;
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "image/svg+xml"];
        });
}
