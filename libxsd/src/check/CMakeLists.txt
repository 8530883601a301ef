target_sources(xsd PRIVATE attribute_sets.cpp check.cpp declarations.cpp derivations.cpp)

# The constraints on content models.
target_sources(xsd PRIVATE
    content_models.cpp
    content_restriction.cpp
    element_subsumption.cpp
    particle_restriction.cpp
    reduced_particle.cpp
    rewrite_offer.cpp
    rule_violation.cpp
    witness.cpp
)
