target_sources(xsd PRIVATE
    alphabet.cpp
    automaton.cpp
    character_class.cpp
    character_set.cpp
    class_parser.cpp
    counters.cpp
    language.cpp
    mismatch.cpp
    parser.cpp
    pattern.cpp
    run_matcher.cpp
    table_matcher.cpp
    unicode.cpp
)
