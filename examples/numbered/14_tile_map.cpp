// A map from Tiled, with parallax and animated tiles. The arrows scroll. Give the path of a map to see your own.
#include <sprite9/kit.hpp>

using namespace sprite9;

int main(int argc, char** argv) {
    Window window({.title = "Tile map", .size = {640, 360}});
    Device device(window);
    Sprite sprite(device);
    const Shapes shapes(device);
    const TileMap map = TileMap::load(device, argc > 1 ? argv[1] : EXAMPLE_ASSETS "/game/level.tmx");
    Camera camera{.center = {580, 180}};

    Loop loop(window);
    while (loop.nextFrame()) {
        while (loop.nextStep()) {
            const auto held = [&](Key key) { return loop.input().held(key) ? 1.0F : 0.0F; };
            camera.center += 3.0F * glm::vec2(held(Key::Right) - held(Key::Left), held(Key::Down) - held(Key::Up));
        }
        camera.screen = window.size();
        camera.zoom = static_cast<float>(camera.screen.height) / 216;
        camera.keepInside(map.bounds());

        device.beginScene();
        device.clear(map.background());
        sprite.begin();
        setFilter(sprite, Filter::Point);
        sprite.setTransform(camera.transform());
        map.draw(sprite, loop.seconds());

        // Objects that are not tiles are for the game to give a meaning.
        for (const MapLayer& layer : map.layers()) {
            for (const MapObject& object : layer.objects) {
                if (object.shape == ObjectShape::Point) shapes.circle(sprite, object.position, 3, {.stroke = 1});
            }
        }
        sprite.end();
        device.endScene();
        device.present();
    }
}
