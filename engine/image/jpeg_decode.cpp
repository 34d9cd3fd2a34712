// JPEG files, through libjpeg-turbo.
#include <array>
#include <csetjmp>
#include <cstdio>  // jpeglib.h needs it first.
#include <new>

#include "image/codecs.hpp"

// clang-format off
#include <jpeglib.h>
#include <jerror.h>
// clang-format on

namespace sprite9::image {
namespace {

/// libjpeg's state, with its failures turned into exceptions.
class JpegReader {
public:
    JpegReader() {
        state_.err = jpeg_std_error(&errors_);
        state_.client_data = &escape_;
        errors_.error_exit = leave;
        errors_.emit_message = onMessage;
    }
    JpegReader(const JpegReader&) = delete;
    JpegReader& operator=(const JpegReader&) = delete;
    ~JpegReader() { jpeg_destroy_decompress(&state_); }

    /// A failure jumps out of `calls`, which must therefore own nothing that has a destructor.
    template <class Calls>
    void run(Calls calls) {
        if (setjmp(escape_) != 0) fail();
        calls(state_);
    }

private:
    [[noreturn]] static void leave(j_common_ptr state) {
        std::longjmp(*static_cast<std::jmp_buf*>(state->client_data), 1);
    }

    /// Other warnings, such as of stray bytes between segments, are about flaws that do no harm.
    static void onMessage(j_common_ptr state, int /*level*/) {
        if (state->err->msg_code == JWRN_JPEG_EOF || state->err->msg_code == JWRN_HUFF_BAD_CODE) leave(state);
    }

    [[noreturn]] void fail() {
        if (errors_.msg_code == JERR_OUT_OF_MEMORY) throw std::bad_alloc();
        if (errors_.msg_code == JWRN_JPEG_EOF) failTruncated();
        std::array<char, JMSG_LENGTH_MAX> reason{};
        errors_.format_message(reinterpret_cast<j_common_ptr>(&state_), reason.data());
        failInDecoder(reason.data());
    }

    jpeg_decompress_struct state_{};
    jpeg_error_mgr errors_{};
    std::jmp_buf escape_{};
};

/// What libjpeg puts in a row.
enum class JpegOutput : std::uint8_t {
    Pixels,
    Inks,        ///< CMYK as Adobe stores it: the share of light that each ink lets through.
    Complement,  ///< 255 less each of red, green and blue, and a fourth component that means nothing.
};

/// Where a file is unclear about its colours, this guesses as stb_image does, so that builds agree.
JpegOutput chooseOutput(jpeg_decompress_struct& jpeg, PixelFormat reported) {
    if (reported == PixelFormat::L8) {
        jpeg.out_color_space = JCS_GRAYSCALE;
        return JpegOutput::Pixels;
    }
    if (jpeg.num_components == 4) {
        jpeg.out_color_space = JCS_CMYK;
        if (jpeg.saw_Adobe_marker != FALSE && jpeg.Adobe_transform != 1) return JpegOutput::Inks;
        jpeg.jpeg_color_space = JCS_YCCK;
        return JpegOutput::Complement;
    }
    const auto isNamed = [&](int component, char name) { return jpeg.comp_info[component].component_id == name; };
    if (jpeg.num_components == 3 && isNamed(0, 'R') && isNamed(1, 'G') && isNamed(2, 'B'))
        jpeg.jpeg_color_space = JCS_RGB;
    jpeg.out_color_space = JCS_EXT_RGBA;
    return JpegOutput::Pixels;
}

void finishRow(JpegOutput output, std::span<JSAMPLE> row) {
    if (output == JpegOutput::Pixels) return;
    for (std::size_t x = 0; x < row.size(); x += 4) {
        for (JSAMPLE& sample : row.subspan(x, 3)) {
            sample = output == JpegOutput::Inks ? (sample * row[x + 3] + 127) / 255 : 255 - sample;
        }
        row[x + 3] = 255;
    }
}

}  // namespace

Bitmap decodeWithLibjpeg(Bytes file, const FileInfo& info) {
    Bitmap bitmap = Bitmap::unfilled(decodedFormatOf(info.format), info.size);
    JpegReader().run([&](jpeg_decompress_struct& jpeg) {
        jpeg_create_decompress(&jpeg);
        jpeg_mem_src(&jpeg, reinterpret_cast<const unsigned char*>(file.data()), file.size());
        jpeg_read_header(&jpeg, TRUE);
        if (Size{static_cast<int>(jpeg.image_width), static_cast<int>(jpeg.image_height)} != info.size) {
            failDamaged("its headers disagree about its size");
        }
        const JpegOutput output = chooseOutput(jpeg, info.format);
        jpeg.do_block_smoothing = FALSE;
        jpeg_start_decompress(&jpeg);
        while (jpeg.output_scanline < jpeg.output_height) {
            auto* row = reinterpret_cast<JSAMPLE*>(bitmap.row(jpeg.output_scanline));
            jpeg_read_scanlines(&jpeg, &row, 1);
            finishRow(output, {row, bitmap.extent().pitch});
        }
    });
    return bitmap;
}

}  // namespace sprite9::image
