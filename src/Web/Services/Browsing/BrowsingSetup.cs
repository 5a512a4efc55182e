namespace RouteViewer.Web.Services.Browsing;

internal static class BrowsingSetup
{
    public static IServiceCollection AddBrowsing(this IServiceCollection services) => services
        .AddScoped<ListingStore>()
        .AddScoped<Shelves>()
        .AddScoped<BulkChanges>()
        .AddScoped<PublicCatalogue>()
        .AddSingleton<ListingKeeper>()
        .AddHostedService(provider => provider.GetRequiredService<ListingKeeper>());
}
