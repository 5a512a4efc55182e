namespace RouteViewer.Web.Shared;

internal static class ReturnAddress
{
    /// <summary>
    /// Where a switch of units or language comes back to: this page, without the query parameter that would override the choice. A
    /// page that cannot be fetched again gives way to the start page.
    /// </summary>
    public static string Without(string key, HttpContext http)
    {
        var request = http.Request;
        return request.Method is "GET" or "HEAD" && http.Response.StatusCode == StatusCodes.Status200OK
            ? $"{request.PathBase}{request.Path}{QueryString.Create(request.Query.Where(pair => pair.Key != key))}"
            : $"{request.PathBase}/";
    }
}
