target_sources(xsd PRIVATE
    character_check.cpp
    characters.cpp
    doctype.cpp
    document_cache.cpp
    document_names.cpp
    dtd_declarations.cpp
    dtd_scanner.cpp
    encoding.cpp
    files.cpp
    kernels.cpp
    kernels_avx2.cpp
    lookahead.cpp
    markup.cpp
    parser.cpp
    parser_end_tags.cpp
    parser_start_tags.cpp
    reader.cpp
    scanner.cpp
    tag_scanner.cpp
    tag_syntax.cpp
    tree.cpp
    tree_builder.cpp
    writer.cpp
    xml_declaration.cpp
)
target_sources(xsd PRIVATE catalog.cpp catalog_file.cpp locator.cpp uri.cpp)
