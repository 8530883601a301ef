target_sources(xsd PRIVATE encoding_converter.cpp file_writing.cpp files.cpp memory.cpp threads.cpp)
