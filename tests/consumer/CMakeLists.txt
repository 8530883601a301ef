# A project of its own that uses libxsd without Qt, installed or from the git URL in XSD_GIT_URL.
cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES CXX)

set(CMAKE_DISABLE_FIND_PACKAGE_Qt6 ON)
if(XSD_GIT_URL)
    include(FetchContent)
    set(XSD_GIT_TAG main CACHE STRING "The branch, tag or commit to fetch")
    FetchContent_Declare(xsd GIT_REPOSITORY ${XSD_GIT_URL} GIT_TAG ${XSD_GIT_TAG})
    FetchContent_MakeAvailable(xsd)
else()
    find_package(xsd 0.1 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE xsd::xsd)
