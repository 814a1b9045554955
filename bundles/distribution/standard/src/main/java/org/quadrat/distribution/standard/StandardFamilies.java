package org.quadrat.distribution.standard;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.quadrat.api.distribution.DistributionFamily;

/** Registers each family as a service of its own. */
@Component(service = {})
public final class StandardFamilies {
    private final List<ServiceRegistration<DistributionFamily>> registrations;

    @Activate
    public StandardFamilies(BundleContext context) {
        registrations = all().stream()
                .map(family -> context.registerService(DistributionFamily.class, family, null))
                .toList();
    }

    /** The families that need no other service. */
    public static List<DistributionFamily> all() {
        return Stream.<DistributionFamily>concat(ContinuousFamilies.all().stream(), DiscreteFamilies.all().stream())
                .toList();
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
    }
}
