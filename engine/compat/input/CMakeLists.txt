target_sources(sprite9_win32 PRIVATE devices.cpp direct_input.cpp input_device.cpp polling.cpp xinput.cpp)
