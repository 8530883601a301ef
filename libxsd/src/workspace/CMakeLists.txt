target_sources(xsd PRIVATE
    analysis.cpp
    analyzer.cpp
    assessment.cpp
    batch.cpp
    binder.cpp
    document_facts.cpp
    download_cache.cpp
    files.cpp
    project.cpp
    schema_cache.cpp
    snapshot.cpp
    text_file.cpp
    workspace.cpp)
