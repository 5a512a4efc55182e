using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Startup;

namespace RouteViewer.Harness;

/// <summary>
/// What MVC works out about the controllers and views is the same for every site, and takes longer than most tests. So one site that is
/// never started works it out for all.
/// </summary>
internal static class SharedMvc
{
    /// <summary>These keep what they have found or compiled, and take a request's services from the request.</summary>
    private static readonly Type[] Caches =
    [
        typeof(IModelMetadataProvider),
        typeof(IRazorViewEngine),
        typeof(IRazorPageActivator),
        typeof(ITagHelperFactory),
        typeof(IViewComponentSelector),
        typeof(IViewComponentInvokerFactory),
    ];

    private static readonly IServiceProvider Template = Site.BuildForCommand([]).Services;

    /// <summary>Leaves a site alone whose test has set options of MVC, such as a filter.</summary>
    /// <param name="ofTest">Those of the services that the test has added.</param>
    public static void AddTo(IServiceCollection services, IEnumerable<ServiceDescriptor> ofTest)
    {
        if (ofTest.SelectMany(service => service.ServiceType.GenericTypeArguments).Any(IsOfMvc))
        {
            return;
        }

        Array.ForEach(Caches, type => services.AddSingleton(type, Template.GetRequiredService(type)));
        var actions = Template.GetRequiredService<IActionDescriptorCollectionProvider>().ActionDescriptors;

        // MVC keeps an action's filters, which hold services of their site, in its descriptor. So each site gets copies.
        services.AddSingleton<IActionDescriptorCollectionProvider>(
            new Actions(new([.. actions.Items.Select(action => (ActionDescriptor)Copy(action))], actions.Version))
        );
    }

    private static bool IsOfMvc(Type type) => type.Namespace?.StartsWith(typeof(MvcOptions).Namespace!, StringComparison.Ordinal) == true;

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object Copy(object original);

    private sealed record Actions(ActionDescriptorCollection ActionDescriptors) : IActionDescriptorCollectionProvider;
}
