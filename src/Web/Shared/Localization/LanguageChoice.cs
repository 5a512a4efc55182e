using System.Globalization;
using Microsoft.AspNetCore.Localization;
using Microsoft.Net.Http.Headers;

namespace RouteViewer.Web.Shared;

/// <summary>Chooses the language of each request, and tells caches what the choice depends on.</summary>
internal static class LanguageChoice
{
    private const string Cookie = "routeviewer.language";

    public static IApplicationBuilder UseLanguages(this IApplicationBuilder app) =>
        app.UseRequestLocalization(
                new RequestLocalizationOptions
                {
                    DefaultRequestCulture = new RequestCulture(CultureInfo.InvariantCulture, Language.English.Culture),
                    SupportedCultures = null,
                    SupportedUICultures = [.. Language.All.Select(language => language.Culture)],
                    RequestCultureProviders =
                    [
                        new CustomRequestCultureProvider(http => Task.FromResult<ProviderCultureResult?>(new(Of(http.Request).Code))),
                    ],
                }
            )
            .Use(AddHeaders);

    /// <summary>
    /// The language that the address asks for, else the one that this browser chose, else the best of those that it accepts. The API
    /// takes no notice of the cookie.
    /// </summary>
    public static Language Of(HttpRequest request) => Language.Named(request.Query["lang"]) ?? OfBrowser(request);

    /// <summary>As <see cref="Of"/>, whatever the address says.</summary>
    public static Language OfBrowser(HttpRequest request) =>
        (ProblemResults.IsApi(request.Path) ? null : Language.Named(request.Cookies[Cookie]))
        ?? request
            .GetTypedHeaders()
            .AcceptLanguage.Where(accepted => accepted.Quality is not 0)
            .OrderByDescending(accepted => accepted.Quality ?? 1)
            .Select(accepted => Language.Named(accepted.Value.Value))
            .FirstOrDefault(language => language is not null)
        ?? Language.English;

    public static void Remember(HttpContext context, Language language) => PreferenceCookie.Set(context, Cookie, language.Code);

    private static Task AddHeaders(HttpContext http, RequestDelegate next)
    {
        var (response, language) = (http.Response, Language.Current);
        response.OnStarting(() =>
        {
            var type = response.ContentType?.Split(';')[0];
            if (type is "text/html" or "application/problem+json")
            {
                response.Headers.ContentLanguage = language.Code;
            }

            // Static files are the same in every language, and are the only answers with a date of change.
            var mayHaveWords = type is "text/html" or "application/json" or "application/problem+json" or "image/svg+xml" or null;
            var isStatic = response.Headers.LastModified.Count > 0;
            if (mayHaveWords && !isStatic && !response.Headers.Vary.ToString().Contains(HeaderNames.AcceptLanguage))
            {
                response.Headers.Append(
                    HeaderNames.Vary,
                    ProblemResults.IsApi(http.Request.Path) ? "Accept-Language" : "Accept-Language, Cookie"
                );
            }

            return Task.CompletedTask;
        });
        return next(http);
    }
}
