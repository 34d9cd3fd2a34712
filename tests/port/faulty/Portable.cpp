#ifdef __GNUC__
#include <no_such_header.h>  // REPORTED
#else
#include <nor_this.h>
#endif
