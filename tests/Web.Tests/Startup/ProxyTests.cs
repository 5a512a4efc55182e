using System.Text.RegularExpressions;

namespace RouteViewer.Web.Tests.Startup;

[Trait("Engine", "Any")]
public class ProxyTests
{
    [Theory]
    [InlineData("TrustedProxies:0=127.0.0.1", true)]
    [InlineData("TrustedProxies:0=127.0.0.0/8", true)]
    [InlineData("TrustedProxies:0=127.0.0.2", false)]
    [InlineData("PublicUrl=", false)]
    public async Task Forwarded_headers_count_only_from_a_configured_proxy(string setting, bool isTrusted)
    {
        await using var site = await TestSite.Start(setting, "Limits:UploadsPerMinute=1");
        using var rider = site.Rider();
        (rider.Headers["X-Forwarded-Proto"], rider.Headers["X-Forwarded-Host"], rider.Headers["X-Forwarded-Prefix"]) = (
            "https",
            "rides.example",
            "/unasked"
        );

        rider.Headers["X-Forwarded-For"] = "192.0.2.1";
        var url = (string?)(await rider.Upload(TestFile.Spin())).Expect(201).Json["activities"]![0]!["url"];
        Assert.StartsWith(isTrusted ? "https://rides.example/a/" : $"{site.Url}/a/", url);

        rider.Headers["X-Forwarded-For"] = "192.0.2.2";
        (await rider.Upload(TestFile.Spin(day: 1))).Expect(isTrusted ? 201 : 429);

        // What stands before the address that the proxy added is the client's own claim.
        rider.Headers["X-Forwarded-For"] = "192.0.2.3, 192.0.2.2";
        (await rider.Upload(TestFile.Spin(day: 2))).Expect(429);
    }

    [Theory]
    [InlineData("TrustedProxies:0=127.0.0.1", "X-Forwarded-Proto", "https", true)]
    [InlineData("TrustedProxies:0=127.0.0.1", "X-Forwarded-Proto", "http", false)]
    [InlineData("PublicUrl=https://rides.example", "Host", "rides.example", true)]
    [InlineData("PublicUrl=https://rides.example", "Host", "localhost", false)]
    public async Task Every_cookie_is_secure_over_https(string setting, string header, string value, bool isSecure)
    {
        await using var site = await TestSite.Start(setting);
        using var rider = new Rider(site.Url, followsRedirects: false) { Headers = { [header] = value } };
        List<string> cookies = [];
        async Task<Answer> Kept(Task<Answer> request)
        {
            // A client would not return secure cookies over the plain connection behind the proxy.
            cookies.AddRange(Regex.Split((await request).Header("Set-Cookie") ?? "", @", (?=routeviewer\.)").Where(cookie => cookie != ""));
            rider.Headers["Cookie"] = string.Join("; ", cookies.Select(cookie => cookie.Split(';')[0]));
            return await request;
        }

        await Kept(rider.Get("/"));
        await Kept(rider.Get("/units/imperial"));
        (await Kept(rider.Submit("/account/register", ("name", Account.NewName()), ("password", Account.Password)))).Expect(302);

        Assert.Equal(
            ["routeviewer.flash", "routeviewer.forms", "routeviewer.known", "routeviewer.owner", "routeviewer.units"],
            cookies.Select(cookie => cookie.Split('=')[0]).Distinct().Order()
        );
        Assert.All(cookies, cookie => Assert.Equal((isSecure, true), (cookie.Contains("; secure"), cookie.Contains("; httponly"))));
    }

    [Fact]
    public async Task Under_a_path_base_every_address_of_every_page_carries_it()
    {
        await using var site = await TestSite.Start("PathBase=/rides/");
        using var rider = new Rider($"{site.Url}/rides");
        var id = await rider.DropOne(TestFile.Gpx(TestFile.Loop()));
        await rider.Register();
        (await rider.Submit($"/a/{id}/details", ("visibility", "public"))).Expect(200);

        foreach (
            var path in new[] { "/", $"/a/{id}", $"/a/{id}/edit", $"/a/{id}/embed", "/library", "/library/totals", "/explore", "/account" }
        )
        {
            var page = (await rider.Get(path)).Expect(200);
            Assert.DoesNotMatch(
                $"""("|&quot;|{Regex.Escape(site.Url)})/(?!rides\b)(a|api|lib|js|library|explore|account|upload|units|oembed)\b""",
                page.Text
            );
            var addresses = page
                .Html.All.SelectMany(element => element.Attributes)
                .Where(a => a.Name is "href" or "src" or "action" && a.Value.StartsWith('/'));
            Assert.All(addresses, address => Assert.StartsWith("/rides", address.Value));
            foreach (var file in page.Html.QuerySelectorAll("script[src], link[rel=stylesheet]"))
            {
                (await rider.Get((file.GetAttribute("src") ?? file.GetAttribute("href"))!["/rides".Length..])).Expect(200);
            }
        }

        using var behindProxyThatStripsIt = site.Rider();
        Assert.Equal($"{site.Url}/rides/a/{id}", (string?)(await behindProxyThatStripsIt.Get($"{Rider.Api}/{id}")).Json["url"]);
    }
}
