find_package(ICU REQUIRED COMPONENTS uc)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET GLOBAL gmpxx)

add_library(xsd STATIC)
add_library(xsd::xsd ALIAS xsd)
target_compile_features(xsd PUBLIC cxx_std_20)
target_include_directories(xsd PRIVATE src
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(xsd PRIVATE ICU::uc PkgConfig::GMP Threads::Threads)

# The window and the tests also read the headers under src/, which carry no promise of stability.
add_library(xsd_internal INTERFACE)
target_include_directories(xsd_internal INTERFACE src)
target_link_libraries(xsd_internal INTERFACE xsd)

# Each folder uses only those before it.
foreach(folder platform support xml regex datatypes model content xpath dialects load check validate api present diagram
        teach assist generate sample site compare workspace)
    add_subdirectory(src/${folder})
endforeach()
xsd_group_by_folder(xsd)
xsd_precompile(xsd)
