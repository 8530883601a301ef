target_sources(xsd PRIVATE
    exercise.cpp
    model_parser.cpp
    playground.cpp
    prepared_model.cpp
    texts.cpp
    walk.cpp
    walk_start.cpp)
