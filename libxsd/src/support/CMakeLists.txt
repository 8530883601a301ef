target_sources(xsd PRIVATE limits.cpp message.cpp names.cpp reporter.cpp source.cpp spelling.cpp text.cpp)
