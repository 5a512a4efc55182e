namespace RouteViewer.Web.Features.Riding;

internal static class RidingSetup
{
    public static IServiceCollection AddRiding(this IServiceCollection services) => services.AddScoped<PlanCopier>();
}
