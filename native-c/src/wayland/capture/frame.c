#include "wayland/capture/frame.h"

#include <stdlib.h>

#define FOURCC(a, b, c, d) ((uint32_t)(a) | (b) << 8 | (c) << 16 | (uint32_t)(d) << 24)

/* A logical size is rounded, so an output's place may miss its true size by this much. */
enum { ROUNDING = 3 };

enum { TURN_90 = 1, TURN_180 = 2, TURN_270 = 3, TURNS = 3, FLIPPED = 4 };

typedef struct channel {
  int shift, bits;
} channel;

/* A pixel is a little-endian number. Each layout has a code without alpha, and one with it. */
typedef struct pixel_layout {
  uint32_t opaque, with_alpha;
  int size;
  channel red, green, blue;
} pixel_layout;

static const pixel_layout LAYOUTS[] = {
    {1, 0, 4, {16, 8}, {8, 8}, {0, 8}},
    {FOURCC('X', 'B', '2', '4'), FOURCC('A', 'B', '2', '4'), 4, {0, 8}, {8, 8}, {16, 8}},
    {FOURCC('R', 'X', '2', '4'), FOURCC('R', 'A', '2', '4'), 4, {24, 8}, {16, 8}, {8, 8}},
    {FOURCC('B', 'X', '2', '4'), FOURCC('B', 'A', '2', '4'), 4, {8, 8}, {16, 8}, {24, 8}},
    {FOURCC('R', 'G', '2', '4'), FOURCC('R', 'G', '2', '4'), 3, {16, 8}, {8, 8}, {0, 8}},
    {FOURCC('B', 'G', '2', '4'), FOURCC('B', 'G', '2', '4'), 3, {0, 8}, {8, 8}, {16, 8}},
    {FOURCC('R', 'G', '1', '6'), FOURCC('R', 'G', '1', '6'), 2, {11, 5}, {5, 6}, {0, 5}},
    {FOURCC('X', 'R', '3', '0'), FOURCC('A', 'R', '3', '0'), 4, {20, 10}, {10, 10}, {0, 10}},
    {FOURCC('X', 'B', '3', '0'), FOURCC('A', 'B', '3', '0'), 4, {0, 10}, {10, 10}, {20, 10}},
    {FOURCC('X', 'B', '4', '8'), FOURCC('A', 'B', '4', '8'), 8, {0, 16}, {16, 16}, {32, 16}},
};

static const pixel_layout *layout_of(uint32_t format) {
  for (size_t i = 0; i < sizeof LAYOUTS / sizeof *LAYOUTS; i++)
    if (LAYOUTS[i].opaque == format || LAYOUTS[i].with_alpha == format)
      return &LAYOUTS[i];
  return NULL;
}

int axle_frame_pixel_size(uint32_t format) {
  const pixel_layout *layout = layout_of(format);
  return layout ? layout->size : 0;
}

static uint32_t eight_bits(uint64_t pixel, channel colour) {
  uint32_t most = (1u << colour.bits) - 1;
  uint32_t value = (uint32_t)(pixel >> colour.shift) & most;
  return colour.bits == 8 ? value : (value * 255 + most / 2) / most;
}

/* The colour at a point of the upright picture, which is `width` by `height`. */
static uint32_t colour_at(const axle_frame *frame, const pixel_layout *layout, int x, int y,
                          int width, int height) {
  if (frame->transform & FLIPPED)
    x = width - 1 - x;
  int turn = frame->transform & TURNS;
  int column = turn == TURN_90    ? y
               : turn == TURN_180 ? width - 1 - x
               : turn == TURN_270 ? height - 1 - y
                                  : x;
  int row = turn == TURN_90    ? width - 1 - x
            : turn == TURN_180 ? height - 1 - y
            : turn == TURN_270 ? x
                               : y;
  if (frame->is_upside_down)
    row = frame->height - 1 - row;
  const uint8_t *bytes = frame->bytes + (size_t)row * frame->stride + (size_t)column * layout->size;
  uint64_t pixel = 0;
  for (int i = 0; i < layout->size; i++)
    pixel |= (uint64_t)bytes[i] << 8 * i;
  return eight_bits(pixel, layout->red) << 16 | eight_bits(pixel, layout->green) << 8 |
         eight_bits(pixel, layout->blue);
}

/* An output with the screen's own scale is copied pixel for pixel. Any other is stretched. */
static int source_of(int offset, int placed_length, int length) {
  if (abs(placed_length - length) > ROUNDING)
    return (int)((2 * (int64_t)offset + 1) * length / (2 * (int64_t)placed_length));
  return offset < length ? offset : length - 1;
}

axle_wl_box axle_frame_overlap(axle_wl_box a, axle_wl_box b) {
  int x = a.x > b.x ? a.x : b.x;
  int y = a.y > b.y ? a.y : b.y;
  int right = a.x + a.width < b.x + b.width ? a.x + a.width : b.x + b.width;
  int bottom = a.y + a.height < b.y + b.height ? a.y + a.height : b.y + b.height;
  return (axle_wl_box){x, y, right - x, bottom - y};
}

void axle_frame_draw(const axle_frame *frame, axle_wl_box place, axle_wl_box area,
                     uint32_t *pixels) {
  const pixel_layout *layout = layout_of(frame->format);
  bool is_on_its_side = frame->transform & TURN_90;
  int width = is_on_its_side ? frame->height : frame->width;
  int height = is_on_its_side ? frame->width : frame->height;
  axle_wl_box part = axle_frame_overlap(place, area);
  for (int y = part.y; y < part.y + part.height; y++) {
    int source_y = source_of(y - place.y, place.height, height);
    uint32_t *row = pixels + (size_t)(y - area.y) * area.width;
    for (int x = part.x; x < part.x + part.width; x++)
      row[x - area.x] = colour_at(frame, layout, source_of(x - place.x, place.width, width),
                                  source_y, width, height);
  }
}
