// Names that are narrow or wide as UNICODE chooses.
#pragma once

#include "sprite9/crt.h"
#include "sprite9/types.h"

extern "C" int wmain(int count, wchar_t** arguments);

typedef TCHAR _TCHAR;
#define _T(text) SPRITE9_TEXT(text)
#define _TEXT(text) SPRITE9_TEXT(text)
#define __T(text) SPRITE9_TEXT(text)

#ifdef UNICODE
#define _tWinMain wWinMain
#define _tmain wmain
#define _tcslen wcslen
#define _tcsclen wcslen
#define _tcscpy wcscpy
#define _tcsncpy wcsncpy
#define _tcscat wcscat
#define _tcsncat wcsncat
#define _tcscmp wcscmp
#define _tcsncmp wcsncmp
#define _tcsicmp wcscasecmp
#define _tcsnicmp wcsncasecmp
#define _tcschr wcschr
#define _tcsrchr wcsrchr
#define _tcsstr wcsstr
#define _tcsdup wcsdup
#define _tcstok_s wcstok
#define _tcstol wcstol
#define _tcstod wcstod
#define _ttoi _wtoi
#define _tstoi _wtoi
#define _tstof _wtof
#define _ttof _wtof
#define _fgetts fgetws
#define _fputts fputws
#else
#define _tWinMain WinMain
#define _tmain main
#define _tcslen strlen
#define _tcsclen strlen
#define _tcscpy strcpy
#define _tcsncpy strncpy
#define _tcscat strcat
#define _tcsncat strncat
#define _tcscmp strcmp
#define _tcsncmp strncmp
#define _tcsicmp strcasecmp
#define _tcsnicmp strncasecmp
#define _tcschr strchr
#define _tcsrchr strrchr
#define _tcsstr strstr
#define _tcsdup strdup
#define _tcstok strtok
#define _tcstok_s strtok_r
#define _tcstol strtol
#define _tcstod strtod
#define _ttoi atoi
#define _tstoi atoi
#define _tstof atof
#define _ttof atof
#define _fgetts fgets
#define _fputts fputs
#endif

#define _tcscpy_s strcpy_s
#define _tcscat_s strcat_s
#define _tcsncpy_s strncpy_s
#define _tcsncat_s strncat_s
#define _itot _itoa
#define _itot_s _itoa_s
#define _tfopen _wfopen
#define _tfopen_s fopen_s
#define _tprintf printf_s
#define _tprintf_s printf_s
#define _ftprintf fprintf_s
#define _ftprintf_s fprintf_s
#define _stprintf sprite9Sprintf
#define _stprintf_s sprintf_s
#define _sntprintf _snprintf
#define _sntprintf_s _snprintf_s
#define _vstprintf sprite9Vsprintf
#define _vstprintf_s vsprintf_s
#define _vsntprintf _vsnprintf
#define _vsntprintf_s _vsnprintf_s
#define _vsctprintf _vscprintf
#define _stscanf sscanf_s
#define _stscanf_s sscanf_s
#define _ftscanf fscanf_s
#define _ftscanf_s fscanf_s
