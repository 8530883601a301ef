target_sources(xsd PRIVATE encoding_converter.cpp memory.cpp threads.cpp)
