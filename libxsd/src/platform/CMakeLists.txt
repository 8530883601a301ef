target_sources(xsd PRIVATE
    encoding_converter.cpp
    encoding_tables.cpp
    file_writing.cpp
    files.cpp
    icu_converter.cpp
    mapping.cpp
    memory.cpp
    system_converter.cpp
    threads.cpp
)
