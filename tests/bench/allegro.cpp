#define ALLEGRO_NO_MAGIC_MAIN
#include <allegro5/allegro.h>

#include <algorithm>

#include "contender.hpp"

namespace bench {
namespace {

/// Calls `visit` with each row of a bitmap.
template <class Visit>
void withRows(ALLEGRO_BITMAP* bitmap, int access, Visit visit) {
    const ALLEGRO_LOCKED_REGION* region =
        required(al_lock_bitmap(bitmap, ALLEGRO_PIXEL_FORMAT_ABGR_8888_LE, access), "an Allegro lock");
    for (int y = 0; y < al_get_bitmap_height(bitmap); ++y)
        visit(static_cast<sprite9::Color*>(region->data) + y * (region->pitch / 4), y);
    al_unlock_bitmap(bitmap);
}

class Allegro final : public Contender {
public:
    explicit Allegro(Scene& scene) : scene_(scene) {
        required(al_init(), "Allegro");
        al_set_new_display_flags(ALLEGRO_OPENGL);
        required(al_create_display(64, 64), "an Allegro display");
        al_set_new_bitmap_flags(ALLEGRO_VIDEO_BITMAP | ALLEGRO_MIN_LINEAR | ALLEGRO_MAG_LINEAR);
        for (const sprite9::Image& image : scene.images) {
            const int side = image.size().width;
            bitmaps_.push_back(required(al_create_bitmap(side, side), "an Allegro bitmap"));
            withRows(bitmaps_.back(), ALLEGRO_LOCK_WRITEONLY,
                     [&](sprite9::Color* row, int y) { std::copy_n(&image.pixels()[y * side], side, row); });
        }
        al_set_target_bitmap(required(al_create_bitmap(kScreen.width, kScreen.height), "an Allegro target"));
        al_set_blender(ALLEGRO_ADD, ALLEGRO_ALPHA, ALLEGRO_INVERSE_ALPHA);
    }
    ~Allegro() override { al_uninstall_system(); }

    void drawFrame() override {
        const float half = scene_.half;
        al_clear_to_color(al_map_rgb(kBackground.r, kBackground.g, kBackground.b));
        al_hold_bitmap_drawing(true);
        for (const Item& item : scene_.inOrder()) {
            if (scene_.style == Style::Rotated) {
                al_draw_rotated_bitmap(bitmaps_[item.texture], half, half, item.x + half, item.y + half, item.angle, 0);
            } else {
                al_draw_bitmap(bitmaps_[item.texture], item.x, item.y, 0);
            }
        }
        al_hold_bitmap_drawing(false);
    }

    sprite9::Image picture() override {
        sprite9::Image image(kScreen);
        withRows(al_get_target_bitmap(), ALLEGRO_LOCK_READONLY,
                 [&](sprite9::Color* row, int y) { std::copy_n(row, kScreen.width, &image.at(0, y)); });
        return image;
    }

private:
    Scene& scene_;
    std::vector<ALLEGRO_BITMAP*> bitmaps_;
};

}  // namespace

std::unique_ptr<Contender> makeAllegro(Scene& scene) { return std::make_unique<Allegro>(scene); }

}  // namespace bench
