find_package(ICU REQUIRED COMPONENTS uc)
find_package(Threads REQUIRED)

add_library(xsd STATIC)
add_library(xsd::xsd ALIAS xsd)
target_compile_features(xsd PUBLIC cxx_std_20)
target_include_directories(xsd PUBLIC include PRIVATE src)
target_link_libraries(xsd PRIVATE ICU::uc Threads::Threads)

# The window and the tests also read the headers under src/, which carry no promise of stability.
add_library(xsd_internal INTERFACE)
target_include_directories(xsd_internal INTERFACE src)
target_link_libraries(xsd_internal INTERFACE xsd)

# Each folder uses only those before it.
foreach(folder support xml regex datatypes model content load check validate diagram api)
    add_subdirectory(src/${folder})
endforeach()
