/* The game's own copy, of another version than the SDK's. */
#define FMOD_VERSION 1
int FMOD_Version(void);
