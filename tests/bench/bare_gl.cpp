// The floor: a loop that writes 16 bytes a sprite into a buffer, and one draw call. It knows the workload in advance,
// has no colours, source rectangles or states, and sorts before the clock starts.
#include <array>

#include "contender.hpp"
#include "gl/api.hpp"
#include "platform/context.hpp"

namespace bench {
namespace {

constexpr const char* kVertexSource = R"(#version 330 core
uniform samplerBuffer sprites;  // x, y, angle, layer
uniform vec3 halves;            // Of the screen's size, and of a sprite's side.
out vec3 place;
void main() {
    vec4 sprite = texelFetch(sprites, gl_VertexID >> 2);
    place = vec3(gl_VertexID & 1, gl_VertexID >> 1 & 1, sprite.w);
    float c = cos(sprite.z), s = sin(sprite.z);
    gl_Position = vec4((sprite.xy + halves.z * (1.0 + mat2(c, s, -s, c) * (2.0 * place.xy - 1.0))) / halves.xy - 1.0, 0, 1);
})";

constexpr const char* kFragmentSource = R"(#version 330 core
uniform sampler2DArray pictures;
in vec3 place;
out vec4 color;
void main() { color = texture(pictures, place); })";

class BareGl final : public Contender {
public:
    explicit BareGl(Scene& scene) : items_(scene.inOrder()), turn_(scene.style == Style::Rotated ? 1 : 0) {
        context_->makeCurrent();
        const auto find = [](void* owner, const char* name) {
            return static_cast<sprite9::platform::Context*>(owner)->findFunction(name);
        };
        required(gladLoadGLContextUserPtr(&gl_, find, context_.get()), "an OpenGL context");
        makeTarget();
        makeProgram(scene.half);
        makePictures(scene.images);
        makeBuffers();
        gl_.Enable(GL_BLEND);
        gl_.BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }

    void drawFrame() override {
        gl_.Clear(GL_COLOR_BUFFER_BIT);
        auto* next = static_cast<Row*>(
            gl_.MapBufferRange(GL_TEXTURE_BUFFER, 0, bytes(), GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT));
        for (const Item& item : items_)
            *next++ = {item.x, item.y, item.angle * turn_, static_cast<float>(item.texture)};
        gl_.UnmapBuffer(GL_TEXTURE_BUFFER);
        gl_.DrawElements(GL_TRIANGLES, static_cast<GLsizei>(items_.size() * 6), GL_UNSIGNED_INT, nullptr);
    }

    sprite9::Image picture() override {
        sprite9::Image image(kScreen);
        gl_.ReadPixels(0, 0, kScreen.width, kScreen.height, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels().data());
        return image;
    }

private:
    using Row = std::array<float, 4>;

    GLsizeiptr bytes() const { return static_cast<GLsizeiptr>(items_.size() * sizeof(Row)); }

    /// The objects go with the context.
    template <class Generate>
    static GLuint named(Generate generate) {
        GLuint name = 0;
        generate(1, &name);
        return name;
    }

    void makeTarget() const {
        const GLuint color = named(gl_.GenRenderbuffers);
        gl_.BindRenderbuffer(GL_RENDERBUFFER, color);
        gl_.RenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, kScreen.width, kScreen.height);
        gl_.BindFramebuffer(GL_FRAMEBUFFER, named(gl_.GenFramebuffers));
        gl_.FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
        gl_.Viewport(0, 0, kScreen.width, kScreen.height);
        gl_.ClearColor(kBackground.r / 255.0F, kBackground.g / 255.0F, kBackground.b / 255.0F, 1);
    }

    void makeProgram(float half) const {
        const GLuint program = gl_.CreateProgram();
        for (const auto& [kind, source] :
             {std::pair(GL_VERTEX_SHADER, kVertexSource), {GL_FRAGMENT_SHADER, kFragmentSource}}) {
            const GLuint shader = gl_.CreateShader(kind);
            gl_.ShaderSource(shader, 1, &source, nullptr);
            gl_.CompileShader(shader);
            gl_.AttachShader(program, shader);
        }
        gl_.LinkProgram(program);
        gl_.UseProgram(program);
        gl_.Uniform1i(gl_.GetUniformLocation(program, "sprites"), 1);
        const std::array halves = {kScreen.width / 2.0F, kScreen.height / 2.0F, half};
        gl_.Uniform3fv(gl_.GetUniformLocation(program, "halves"), 1, halves.data());
    }

    void makePictures(const std::vector<sprite9::Image>& images) const {
        std::vector<sprite9::Color> texels;
        for (const sprite9::Image& image : images)
            texels.insert(texels.end(), image.pixels().begin(), image.pixels().end());
        const int side = images.front().size().width;
        gl_.BindTexture(GL_TEXTURE_2D_ARRAY, named(gl_.GenTextures));
        gl_.TexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, side, side, static_cast<GLsizei>(images.size()), 0, GL_RGBA,
                       GL_UNSIGNED_BYTE, texels.data());
        gl_.TexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
            gl_.TexParameteri(GL_TEXTURE_2D_ARRAY, axis, GL_CLAMP_TO_EDGE);
    }

    void makeBuffers() const {
        std::vector<GLuint> indices;
        for (GLuint first = 0; first < items_.size() * 4; first += 4) {
            for (const GLuint corner : {0, 1, 2, 2, 1, 3}) indices.push_back(first + corner);
        }
        gl_.BindVertexArray(named(gl_.GenVertexArrays));
        gl_.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, named(gl_.GenBuffers));
        gl_.BufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size() * sizeof(GLuint)),
                       indices.data(), GL_STATIC_DRAW);
        const GLuint rows = named(gl_.GenBuffers);
        gl_.BindBuffer(GL_TEXTURE_BUFFER, rows);
        gl_.BufferData(GL_TEXTURE_BUFFER, bytes(), nullptr, GL_STREAM_DRAW);
        gl_.ActiveTexture(GL_TEXTURE1);
        gl_.BindTexture(GL_TEXTURE_BUFFER, named(gl_.GenTextures));
        gl_.TexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, rows);
    }

    std::vector<Item> items_;
    float turn_;
    std::shared_ptr<sprite9::platform::Context> context_ = sprite9::platform::createOffscreenContext();
    sprite9::gl::Api gl_{};
};

}  // namespace

std::unique_ptr<Contender> makeBareGl(Scene& scene) { return std::make_unique<BareGl>(scene); }

}  // namespace bench
