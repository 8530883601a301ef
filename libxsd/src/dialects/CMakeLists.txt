target_sources(xsd PRIVATE
    any_order.cpp
    definition_index.cpp
    draft_schema.cpp
    draft_type_definitions.cpp
    draft_types.cpp
    dtd_grammar.cpp
    dtd_namespaces.cpp
    grammar_outline.cpp
    may_1999.cpp
    may_1999_checks.cpp
    may_1999_content.cpp
    outline.cpp
    refinement.cpp
    translation.cpp
    xschema_grammar.cpp
)
