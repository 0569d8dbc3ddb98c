/* A point on the screen, in device pixels. */
#ifndef AXLE_DRIVER_POINT_H
#define AXLE_DRIVER_POINT_H

typedef struct axle_point {
  int x;
  int y;
} axle_point;

/* A point that may lie between pixels. */
typedef struct axle_exact_point {
  double x;
  double y;
} axle_exact_point;

#endif
