using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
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
        typeof(IControllerFactoryProvider),
        typeof(IModelBinderFactory),
        typeof(IModelMetadataProvider),
        typeof(ParameterBinder),
        typeof(IOptions<JsonOptions>),
        typeof(IRazorViewEngine),
        typeof(IRazorPageActivator),
        typeof(ITagHelperFactory),
        typeof(IViewComponentSelector),
        typeof(IViewComponentInvokerFactory),
    ];

    private static readonly IServiceProvider Template = Site.BuildForCommand([]).Services;

    private static readonly Actions SharedActions = new(ActionsOfNoSite());

    /// <summary>Leaves a site alone whose test has set options of MVC, such as a filter.</summary>
    /// <param name="ofTest">Those of the services that the test has added.</param>
    public static void AddTo(IServiceCollection services, IEnumerable<ServiceDescriptor> ofTest)
    {
        if (ofTest.SelectMany(service => service.ServiceType.GenericTypeArguments).Any(IsOfMvc))
        {
            return;
        }

        Array.ForEach(Caches, type => services.AddSingleton(type, Template.GetRequiredService(type)));
        services.AddSingleton<IActionDescriptorCollectionProvider>(SharedActions);
    }

    private static bool IsOfMvc(Type type) => type.Namespace?.StartsWith(typeof(MvcOptions).Namespace!, StringComparison.Ordinal) == true;

    /// <summary>An action's descriptor keeps its compiled code, but also its reusable filters, which hold services of a site.</summary>
    private static ActionDescriptorCollection ActionsOfNoSite()
    {
        var actions = Template.GetRequiredService<IActionDescriptorCollectionProvider>().ActionDescriptors;
        foreach (var action in actions.Items)
        {
            action.FilterDescriptors = [.. action.FilterDescriptors.Select(NotReused)];
        }

        return actions;
    }

    private static FilterDescriptor NotReused(FilterDescriptor filter) =>
        filter.Filter is IFilterFactory factory ? new(new PerRequest(factory), filter.Scope) { Order = filter.Order } : filter;

    private sealed class PerRequest(IFilterFactory factory) : IFilterFactory
    {
        public bool IsReusable => false;

        public IFilterMetadata CreateInstance(IServiceProvider serviceProvider) => factory.CreateInstance(serviceProvider);
    }

    /// <summary>A fixed list. MVC's own provider would hold on to every site that listens to it for changes.</summary>
    private sealed record Actions(ActionDescriptorCollection ActionDescriptors) : IActionDescriptorCollectionProvider;
}
