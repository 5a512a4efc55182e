using RouteViewer.Core.Hiding;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Privacy;

internal static class PrivacySetup
{
    public static IServiceCollection AddPrivacy(this IServiceCollection services) =>
        services
            .AddScoped<IOwnerData, PrivacyData>()
            .AddSingleton<DrawCenters>(FalseCenters.Around)
            .AddScoped<HiddenPlaceStore>()
            .AddScoped<ZoneService>();
}
