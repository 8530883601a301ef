target_sources(xsd PRIVATE
    exercise.cpp
    model_parser.cpp
    playground.cpp
    texts.cpp
    walk.cpp
)
