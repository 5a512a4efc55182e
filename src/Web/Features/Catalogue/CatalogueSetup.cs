namespace RouteViewer.Web.Features.Catalogue;

internal static class CatalogueSetup
{
    public static IServiceCollection AddCatalogue(this IServiceCollection services) => services.AddScoped<PublicCatalogue>();
}
