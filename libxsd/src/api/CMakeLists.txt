target_sources(xsd PRIVATE psvi.cpp schema.cpp validate.cpp)
