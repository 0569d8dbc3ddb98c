/* A mouse and a touch screen of libei's. */
#ifndef AXLE_EI_EI_POINTER_H
#define AXLE_EI_EI_POINTER_H

#include "ei/ei_connection.h"

extern const axle_pointer_ops AXLE_EI_POINTER;

#endif
