# Stands for GLFW, which makes a target named uninstall unless there is one.
add_library(glfw INTERFACE)
if(GLFW_INSTALL AND NOT TARGET uninstall)
    add_custom_target(uninstall)
endif()
