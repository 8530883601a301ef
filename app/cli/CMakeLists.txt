find_package(CLI11 REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(nlohmann_json REQUIRED)

add_executable(xsdtool arguments.cpp commands.cpp heap.cpp jobs.cpp json_output.cpp main.cpp psvi_file.cpp
    terminal.cpp text_output.cpp)
target_compile_definitions(xsdtool PRIVATE XSD_VERSION="${PROJECT_VERSION}")
target_link_libraries(xsdtool PRIVATE xsd_internal CLI11::CLI11 ICU::uc nlohmann_json::nlohmann_json)
# Nothing here is hot, and the argument parser's templates take long to optimise.
set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
