target_sources(xsd PRIVATE assertion.cpp limits.cpp message.cpp names.cpp reporter.cpp source.cpp spelling.cpp text.cpp)
