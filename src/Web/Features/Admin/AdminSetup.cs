namespace RouteViewer.Web.Features.Admin;

internal static class AdminSetup
{
    public static IServiceCollection AddAdmin(this IServiceCollection services) =>
        services
            .AddScoped<AuditLog>()
            .AddScoped<Takedowns>()
            .AddScoped<Reports>()
            .AddScoped<UserAdmin>()
            .AddScoped<UserList>()
            .AddScoped<Overview>();
}
