target_sources(studio PRIVATE
    binding_chooser.cpp
    download_commands.cpp
    downloader.cpp
    feature.cpp
    limits_page.cpp
    problem_order.cpp
    problems_controller.cpp)
