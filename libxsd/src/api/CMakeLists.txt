target_sources(xsd PRIVATE schema.cpp validate.cpp)
