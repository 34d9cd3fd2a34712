# Stands for the config file of OpenAL Soft 1.23, which declares a minimum that CMake 4 refuses.
if(USER_OF_PACKAGE AND CMAKE_POLICY_VERSION_MINIMUM VERSION_LESS 3.5)
    message(FATAL_ERROR "CMake 4 would refuse this file.")
endif()
add_library(OpenAL::OpenAL INTERFACE IMPORTED)
set_target_properties(OpenAL::OpenAL PROPERTIES INTERFACE_LINK_LIBRARIES openal_of_the_keg)
