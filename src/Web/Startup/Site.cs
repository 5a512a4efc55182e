using System.IO.Compression;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.Options;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Admin;
using RouteViewer.Web.Features.Catalogue;
using RouteViewer.Web.Features.Cues;
using RouteViewer.Web.Features.Editing;
using RouteViewer.Web.Features.Elevation;
using RouteViewer.Web.Features.Errors;
using RouteViewer.Web.Features.Export;
using RouteViewer.Web.Features.Gear;
using RouteViewer.Web.Features.Groups;
using RouteViewer.Web.Features.Library;
using RouteViewer.Web.Features.Maps;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Features.Planning;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Features.Progress;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Riding;
using RouteViewer.Web.Features.Routes;
using RouteViewer.Web.Features.Routing;
using RouteViewer.Web.Features.Sharing;
using RouteViewer.Web.Features.Sync;
using RouteViewer.Web.Features.Tours;
using RouteViewer.Web.Features.Tracking;
using RouteViewer.Web.Features.Upgrades;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Startup;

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
        catch (Exception error) when (error is SetupException or IOException { InnerException: AddressInUseException })
        {
            await Console.Error.WriteLineAsync(error.Message);
            return 1;
        }
    }

    public static WebApplication Build(string[] args, Action<WebApplicationBuilder>? adjust = null)
    {
        var app = BuildServices(args, adjust);
        app.Use(app.Services.GetRequiredService<WarmUp>().Capture);
        app.UseReverseProxy();
        app.UseLanguages();
        app.UseErrorPages();
        app.UseSecurityHeaders();
        app.UseRouting();
        app.UseRequestMetrics();
        app.UseUploadSizeLimit().UseRateLimits();
        app.UseAuthentication().UseAuthorization().UseAdminPolicy();

        // In this order, the cache holds answers that are already compressed.
        app.UseOutputCache().UseResponseCompression();
        app.MapStaticAssets().ShortCircuit();
        app.MapControllers().WithStaticAssets().Add(AllowHead);
        app.MapOpenApi().Add(AllowHead);
        MapFileEndpoint.Map(app);
        PointEndpoint.Map(app);
        HealthCheck.Map(app);
        MetricsEndpoint.Map(app);
        return app;
    }

    /// <summary>The site's services with no logging and no routes, for a command that uses them without serving.</summary>
    public static WebApplication BuildForCommand(string[] settings) => BuildServices(settings, builder => builder.Logging.ClearProviders());

    private static WebApplication BuildServices(string[] args, Action<WebApplicationBuilder>? adjust)
    {
        // The app's own files lie beside it, wherever it is started from. Only data and the host's settings follow the working directory.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                Args = args,
                ApplicationName = typeof(Site).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.Configuration.AddWorkingDirectorySettings();
        builder.WebHost.UseStaticWebAssets();

        // With reloading on, a build that was not published would serve its static files uncompressed and uncached.
        builder.Configuration["ReloadStaticAssetsAtRuntime"] ??= builder.Environment.IsDevelopment().ToString();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);

        SiteOptions.AddTo(builder.Services);
        SiteInfoOptions.AddTo(builder.Services);
        BaseMapOptions.AddTo(builder.Services);
        MetricsEndpoint.AddTo(builder.Services, builder.Configuration);
        builder.Services.AddHealthChecks().AddCheck<HealthCheck>("database");
        builder
            .Services.AddSingleton(TimeProvider.System)
            .AddStorage(builder.Configuration)
            .AddPagesAndApi()
            .AddRequestLimits()
            .AddCaching()
            .AddFeatures()
            .AddOidc(builder.Configuration)
            .AddSettings<WarmUpOptions>()
            .Services.AddSingleton<WarmUp>()
            .AddHostedService(provider => provider.GetRequiredService<WarmUp>());
        adjust?.Invoke(builder);

        var app = builder.Build();
        ValidateSettings(app);
        return app;
    }

    /// <summary>The host would check the settings only as it starts, which is after the database has been opened with them.</summary>
    /// <exception cref="SetupException">A setting is not valid; the message names it.</exception>
    private static void ValidateSettings(WebApplication app)
    {
        try
        {
            app.Services.GetRequiredService<IStartupValidator>().Validate();
        }
        catch (Exception error) when (error is OptionsValidationException or AggregateException or InvalidOperationException)
        {
            throw new SetupException(string.Join(Environment.NewLine, FailuresIn(error)));
        }
    }

    private static IEnumerable<string> FailuresIn(Exception error) =>
        error switch
        {
            AggregateException several => several.InnerExceptions.SelectMany(FailuresIn),
            OptionsValidationException invalid => invalid.Failures,
            _ => [error.Message],
        };

    /// <summary>Monitors and link checkers ask with HEAD, which routing does not take for GET by itself. Kestrel drops the body.</summary>
    private static void AllowHead(EndpointBuilder endpoint)
    {
        if (endpoint.Metadata.OfType<HttpMethodMetadata>().LastOrDefault() is { HttpMethods: ["GET"] })
        {
            endpoint.Metadata.Add(new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head]));
        }
    }

    private static IServiceCollection AddFeatures(this IServiceCollection services) =>
        services
            .AddAccounts()
            .AddAdmin()
            .AddCatalogue()
            .AddCues()
            .AddEditing()
            .AddElevation()
            .AddErrors()
            .AddExport()
            .AddGear()
            .AddGroups()
            .AddLibrary()
            .AddMaps()
            .AddPhotos()
            .AddPlanning()
            .AddPrivacy()
            .AddProgress()
            .AddRides()
            .AddRiding()
            .AddRouter()
            .AddRoutes()
            .AddSharing()
            .AddSync()
            .AddTours()
            .AddTracking()
            .AddUpgrades()
            .AddUpload();

    // Compressing over HTTPS is safe here: anti-forgery tokens are encrypted afresh for every response.
    private static IServiceCollection AddCaching(this IServiceCollection services) =>
        services
            .AddSingleton<ResultCache>()
            .AddOutputCache(cache =>
            {
                cache.SizeLimit = CacheSizes.OfThisMachine.Answers;
                cache.MaximumBodySize = cache.SizeLimit / 4;
                cache.DefaultExpirationTimeSpan = TimeSpan.FromMinutes(20);
            })
            .Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal)
            .Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Optimal)
            .AddResponseCompression(compression =>
            {
                compression.EnableForHttps = true;
                compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "image/svg+xml"];
            });
}
