// Reads one element of a turned contour, or its end
// v_x - x
// v_z - z
// v_radius - radius
// v_corner - corner
// v_is_end - is_end
// dPerm 12 - Next recess in s, then a buried curve, scratch
// dPerm 13 - Next cut, s of its end, scratch
// dPerm 14 - Next cut, curvature, scratch
// dPerm 15 - Next cut, sine of its heading, scratch
// dPerm 16 - Next cut, t of its start, scratch
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 18 - Last element, corner radius, or minus the chamfer, scratch
// dPerm 19 - Last element, length left for its corner, scratch
// dPerm 20 - Last element, heading at its end, scratch
// dPerm 21 - Last element, end Z, scratch
// dPerm 22 - Last element, end X, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 24 - Profile, minus if drawn against the feed, and passes, scratch
// dPerm 25 - Profile, v of a roughing pass, then u or s of the tool,
// scratch
// dPerm 27 - Lowest v in the stock, then a buried curve, scratch
// dPerm 28 - Profile, v where the last pass starts, scratch
// dPerm 29 - Profile, u where the next pass starts, scratch
// dPerm 31 - Profile, u of the stock, scratch
// dPerm 32 - Profile, v of the stock, scratch
// dPerm 35 - Profile, nose radius plus the allowance along u, scratch
// dPerm 38 - Profile, steepest angle of the path to s, scratch
// dPerm 39 - Profile frame, angle from u to s, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 74 - Safe Z
void CW_READ_ELEMENT(double v_x, double v_z, double v_radius, double v_corner, double v_is_end)
{
  double v_u;
  double v_heading;
  double v_margin;
  double v_v;
  double v_along;
  double v_up;
  double v_after;
  double v_sweep;
  double v_length;
  double v_part;
  double v_part_2;
  double v_part_3;
  double v_part_4;
  double v_part_5;
  double v_part_6;
  double v_border;
  double v_turn;
  double v_size;
  double v_leg;
  double v_part_7;
  double v_room;
  double v_s;
  double v_t;
  double v_piece;
  double v_swing;
  double v_own;
  double v_first;
  double v_last;
  double v_centre_s;
  double v_centre_t;
  double v_next_s;
  double v_next_t;
  double v_high;
  double v_low;
  double v_crest;
  double v_part_8;
  double v_part_9;
  double v_part_10;
  double v_part_11;
  double v_part_12;
  double v_parts;
  double v_ray_s;
  double v_part_13;
  double v_part_14;
  double v_curve_s;
  double v_curve_t;
  double v_from;
  double v_to;
  double v_ray_t;
  double v_bend;
  double v_off_axis;
  double v_is_entry;
  double v_wall;
  double v_slope;
  double v_part_15;
  double v_length_2;
  double v_part_16;
  double v_part_17;
  double v_part_18;
  double v_at;
  double v_part_19;
  double v_sine;
  double v_cosine;
  double v_gap;
  double v_part_20;
  double v_cut_sine;
  double v_cut_cosine;
  double v_way;
  double v_b;
  double v_c;
  double v_a;
  double v_root;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  v_u = $dPerm[41] * $dPerm[21] - (1 - fabs($dPerm[41])) * $dPerm[22] / 2;
  v_heading = $dPerm[20];
  v_margin = 89991;
  if (($dPerm[23] == 3) && ($dPerm[24] > 0)) {
    v_margin = $dPerm[35] + 0.02;
    // Out of reach ahead, unless the front edge leans forward
    if ((v_heading < 999) && ($dPerm[38] + $dPerm[39] > 89.999)) {
      if (v_u - $dPerm[19] - v_margin > $dPerm[25] + ($dPerm[13] - $dPerm[17]) * cos(($dPerm[38] - $dPerm[39]) * degree) / cos($dPerm[38] * degree)) {
        return;
      }
    }
  }
  v_v = $dPerm[40] * (fabs($dPerm[41]) * $dPerm[22] / 2 + (1 - fabs($dPerm[41])) * $dPerm[21]);
  v_along = $dPerm[24] / fabs($dPerm[24]) * ($dPerm[41] * v_z - (1 - fabs($dPerm[41])) * v_x / 2 - v_u);
  v_up = $dPerm[24] / fabs($dPerm[24]) * ($dPerm[40] * (fabs($dPerm[41]) * v_x / 2 + (1 - fabs($dPerm[41])) * v_z) - v_v);
  if ($dPerm[74] - $dPerm[21] <= (-0.0005)) {
    // ALARM 7: START IS PAST SAFE PLANE
    while (1) {
      M0
    }
  }
  $dPerm[22] = v_x;
  $dPerm[21] = v_z;
  if ($dPerm[23] == 0) {
    return;
  }
  // Headings are along the feed, however the contour is drawn
  v_after = v_heading;
  if (v_after < 0) {
    v_after = 0;
  }
  v_sweep = 0;
  v_length = 0;
  if (v_is_end == 0) {
    v_part = fabs(v_along);
    if (v_part < fabs(v_up)) {
      v_part = fabs(v_up);
    }
    if (v_part <= 0.0005) {
      // ALARM 48: ELEMENT HAS NO LENGTH
      while (1) {
        M0
      }
    }
    if ((v_along <= (-0.0005)) && ((v_along <= (-0.003)) || (fabs(v_up) <= 0.003))) {
      // ALARM 46: CONTOUR TURNS BACK
      while (1) {
        M0
      }
    }
    v_part_2 = v_along;
    if (v_part_2 < 0) {
      v_part_2 = 0;
    }
    v_after = (atan2(v_up, v_part_2) / degree);
    v_length = sqrt(v_along * v_along + v_up * v_up);
    if (v_radius != 0) {
      if (v_length >= 2 * fabs(v_radius) + 0.003) {
        // ALARM 49: ARC RADIUS IS TOO SMALL
        while (1) {
          M0
        }
      }
      v_part_3 = v_length / 2;
      if (v_part_3 < fabs(v_radius)) {
        v_part_3 = fabs(v_radius);
      }
      v_radius = v_radius / fabs(v_radius) * $dPerm[40] * ($dPerm[41] + 1 - fabs($dPerm[41])) * v_part_3;
      v_part_4 = v_length / 2 / v_radius;
      if (v_part_4 > 1) {
        v_part_4 = 1;
      }
      v_part_5 = v_part_4;
      if (v_part_5 < (-1)) {
        v_part_5 = -1;
      }
      v_sweep = 180 - 2 * (acos(v_part_5) / degree);
      v_part_6 = fabs(v_after) + fabs(v_sweep) / 2;
      if (v_part_6 < 90) {
        v_part_6 = 90;
      }
      if (fabs(v_radius) * (1 - sin(v_part_6 * degree)) >= 0.003) {
        // ALARM 46: CONTOUR TURNS BACK
        while (1) {
          M0
        }
      }
      v_after = v_after - v_sweep / 2;
      v_radius = v_radius * $dPerm[24] / fabs($dPerm[24]);
      v_length = 0;
    }
  }
  v_border = 5 * v_is_end - 1;
  if (v_heading >= 999) {
    if (v_is_end != 0) {
      // ALARM 48: ELEMENT HAS NO LENGTH
      while (1) {
        M0
      }
    }
    v_border = 0;
    v_heading = v_after;
    if (v_heading < 0) {
      v_heading = 0;
    }
  }
  v_turn = v_after - v_heading;
  v_size = $dPerm[18];
  v_leg = -v_size;
  if (v_size > 0) {
    v_part_7 = fabs(v_turn);
    if (v_part_7 > 179) {
      v_part_7 = 179;
    }
    v_leg = v_size * tan((v_part_7 / 2) * degree);
  }
  if ((v_size != 0) && (v_length <= 0)) {
    // ALARM 50: CORNER NEEDS TWO LINES
    while (1) {
      M0
    }
  }
  if (v_leg >= $dPerm[19] + 0.003) {
    // ALARM 34: CORNER IS TOO LARGE
    while (1) {
      M0
    }
  }
  v_room = $dPerm[19];
  $dPerm[19] = v_length - v_leg;
  $dPerm[20] = v_after + v_sweep;
  $dPerm[18] = v_corner;
  // Out of reach behind
  if ((v_is_end == 0) && (v_u + v_along < $dPerm[25] - v_margin)) {
    return;
  }
  // The last line, its corner in up to three pieces, and this arc
  v_heading = v_heading - $dPerm[39];
  v_s = v_u * cos($dPerm[39] * degree) + v_v * sin($dPerm[39] * degree) - $dPerm[24] / fabs($dPerm[24]) * v_room * cos(v_heading * degree);
  v_t = v_v * cos($dPerm[39] * degree) - v_u * sin($dPerm[39] * degree) - $dPerm[24] / fabs($dPerm[24]) * v_room * sin(v_heading * degree);
  v_length = v_room - v_leg;
  if (v_size < 0) {
    v_turn = v_turn / 2;
  }
  v_piece = 0;
  while (v_piece < 5) {
    v_swing = 0;
    v_own = 0;
    if ((v_piece == 1) || ((v_piece == 3) && (v_size < 0))) {
      if (fabs(v_turn) > 0.001) {
        v_swing = v_turn;
      } else {
        v_heading = v_heading + v_turn;
      }
      if ((v_size > 0) && (v_swing != 0)) {
        v_own = v_size * v_turn / fabs(v_turn) * $dPerm[24] / fabs($dPerm[24]);
      }
    }
    if ((v_piece == 2) && (v_size < 0)) {
      v_length = -2 * v_size * cos(v_turn * degree);
    }
    if (v_piece == 4) {
      v_swing = v_sweep;
      v_own = v_radius;
    }
    if ((v_swing != 0) || (fabs(v_length) > 0.00002) || (v_piece == v_border)) {
      v_first = v_heading + v_swing * (1 - $dPerm[24] / fabs($dPerm[24])) / 2;
      v_last = v_first + v_swing * $dPerm[24] / fabs($dPerm[24]);
      v_centre_s = v_s - v_own * sin(v_heading * degree);
      v_centre_t = v_t + v_own * cos(v_heading * degree);
      v_heading = v_heading + v_swing;
      v_next_s = v_centre_s + v_own * sin(v_heading * degree) + $dPerm[24] / fabs($dPerm[24]) * v_length * cos(v_heading * degree);
      v_next_t = v_centre_t - v_own * cos(v_heading * degree) + $dPerm[24] / fabs($dPerm[24]) * v_length * sin(v_heading * degree);
      if ($dPerm[23] == 1) {
        // How high and how low the piece lies in the stock
        v_high = v_s * sin($dPerm[39] * degree) + v_t * cos($dPerm[39] * degree);
        v_low = v_next_s * sin($dPerm[39] * degree) + v_next_t * cos($dPerm[39] * degree);
        v_crest = v_low;
        if ((v_first + $dPerm[39]) * (v_last + $dPerm[39]) < 0) {
          v_crest = v_centre_s * sin($dPerm[39] * degree) + v_centre_t * cos($dPerm[39] * degree) - v_own;
        }
        v_part_8 = v_next_s * cos($dPerm[39] * degree) - v_next_t * sin($dPerm[39] * degree);
        v_part_9 = v_s * cos($dPerm[39] * degree) - v_t * sin($dPerm[39] * degree);
        if (v_part_9 < v_part_8) {
          v_part_9 = v_part_8;
        }
        if (v_part_9 > $dPerm[31] + 0.003) {
          v_part_10 = v_high;
          if (v_part_10 > v_low) {
            v_part_10 = v_low;
          }
          v_part_11 = v_part_10;
          if (v_part_11 > v_crest) {
            v_part_11 = v_crest;
          }
          if ($dPerm[27] > v_part_11 + $dPerm[35]) {
            $dPerm[27] = v_part_11 + $dPerm[35];
          }
        }
        if ($dPerm[24] < 0) {
          v_high = v_low;
        }
        if ((v_last < v_first) && ((v_first + $dPerm[39]) * (v_last + $dPerm[39]) < 0)) {
          v_high = v_crest;
        }
        if (v_high >= $dPerm[32] + 0.003) {
          v_part_12 = v_first;
          if (v_part_12 > v_last) {
            v_part_12 = v_last;
          }
          if (v_part_12 + $dPerm[39] <= (-0.01)) {
            // ALARM 47: CONTOUR IS OUTSIDE STOCK
            while (1) {
              M0
            }
          }
        }
      }
      v_s = v_next_s;
      v_t = v_next_t;
      // Its offset, as far as the insert can touch it
      v_parts = 0;
      if ((fabs(v_first + v_last) < 2 * ($dPerm[38] + 0.001) + fabs(v_swing)) && ((v_last < v_first) || (v_own > $dPerm[35]) || (v_length > 0))) {
        v_parts = 1;
      }
      v_ray_s = 9999;
      if (v_last < v_first) {
        if (v_first > $dPerm[38] - 0.001) {
          v_parts = v_parts * 2;
        }
        if (v_last < 0.001 - $dPerm[38]) {
          v_ray_s = 0;
        }
      }
      v_own = v_own - $dPerm[35];
      v_part_13 = v_first;
      if (v_part_13 > $dPerm[38]) {
        v_part_13 = $dPerm[38];
      }
      v_first = -$dPerm[38];
      if (v_first < v_part_13) {
        v_first = v_part_13;
      }
      v_part_14 = v_last;
      if (v_part_14 > $dPerm[38]) {
        v_part_14 = $dPerm[38];
      }
      v_last = -$dPerm[38];
      if (v_last < v_part_14) {
        v_last = v_part_14;
      }
      v_curve_s = v_centre_s + v_own * sin(v_first * degree);
      v_curve_t = v_centre_t - v_own * cos(v_first * degree);
      v_from = v_curve_s + v_length * cos(v_first * degree) * ($dPerm[24] / fabs($dPerm[24]) - 1) / 2;
      v_to = v_from + v_own * (sin(v_last * degree) - sin(v_first * degree)) + v_length * cos(v_first * degree);
      v_ray_t = v_centre_t - v_own * cos(v_last * degree);
      if ((v_ray_s < 1) && (v_parts > 0)) {
        v_ray_s = v_to;
      } else {
        v_ray_s = 9999;
      }
      v_bend = 0;
      if ((v_swing != 0) && (fabs(v_own) > 0.003)) {
        v_bend = 1 / v_own;
      } else {
        v_first = (v_first + v_last) / 2;
      }
      if (v_piece == v_border) {
        v_u = v_s * cos($dPerm[39] * degree) - v_t * sin($dPerm[39] * degree);
        v_v = v_s * sin($dPerm[39] * degree) + v_t * cos($dPerm[39] * degree);
        v_off_axis = fabs((1 - fabs($dPerm[41])) * v_u + fabs($dPerm[41]) * v_v);
        v_last = v_heading;
        if (v_last > $dPerm[38]) {
          v_last = $dPerm[38];
        }
        v_is_entry = (2 - v_piece) * $dPerm[24] / fabs($dPerm[24]);
        v_wall = 0;
        if (v_is_entry > 0) {
          // Behind the face of the stock, the start runs on level
          if ((v_u > $dPerm[31] + 0.0015) && (v_off_axis > 0.003)) {
            v_last = -$dPerm[39];
          }
        } else {
          if ((v_v < $dPerm[32] - 0.003) && (($dPerm[41] != 0) || (v_off_axis > 0.003))) {
            // An end within the stock is a square shoulder
            v_wall = $dPerm[32] - v_v;
            v_last = $dPerm[38];
          }
        }
        v_curve_s = v_s + v_wall * sin($dPerm[39] * degree) - $dPerm[35] * sin(v_last * degree);
        v_curve_t = v_t + v_wall * cos($dPerm[39] * degree) + $dPerm[35] * cos(v_last * degree);
        // The nose runs on straight for this much of s, as round any sharp corner
        v_slope = v_last + $dPerm[39];
        v_part_15 = v_v - $dPerm[32];
        if (v_part_15 < 0) {
          v_part_15 = 0;
        }
        v_length_2 = ($dPerm[35] * (1 - cos(v_slope * degree)) - v_part_15) / (fabs(sin(v_slope * degree)) + 0.000001);
        if ((v_length_2 > 0.00913) && (v_last < $dPerm[38] - 0.001)) {
          v_part_16 = v_length_2;
        } else {
          v_part_16 = 0;
        }
        v_own = v_part_16 * cos(v_last * degree);
        if (v_is_entry > 0) {
          if (v_last + $dPerm[39] > 0.001) {
            v_own = -$dPerm[35] * tan((45 - (v_last + $dPerm[39]) / 2) * degree) * cos(v_last * degree);
          } else {
            v_own = 0;
          }
        }
        v_curve_s = v_curve_s + v_own;
        v_curve_t = v_curve_t + v_own * tan(v_last * degree);
        v_first = $dPerm[38];
        v_from = -9999;
        v_to = 9999;
        if (fabs(v_own) > 0.0002) {
          v_parts = 3;
        } else {
          v_parts = 1;
        }
        if (v_is_entry > 0) {
          v_first = -$dPerm[39];
          v_to = v_curve_s;
          if ($dPerm[23] == 1) {
            $dPerm[28] = v_curve_s * sin($dPerm[39] * degree) + v_curve_t * cos($dPerm[39] * degree);
            $dPerm[29] = v_curve_s * cos($dPerm[39] * degree) - v_curve_t * sin($dPerm[39] * degree);
            if ((v_u > $dPerm[31] + 0.003) && ($dPerm[27] > $dPerm[28])) {
              $dPerm[27] = $dPerm[28];
            }
          }
        }
      }
      // The offset, then the rays along the front and the back edge
      v_part_17 = 0;
      while (v_part_17 < 3) {
        if ((v_parts == 0) || ($dPerm[23] == 1)) {
          break;
        }
        if (v_part_17 > 0) {
          v_bend = 0;
          if (v_parts == 2) {
            v_parts = 1;
            v_first = $dPerm[38];
            v_to = v_from;
            v_from = -9999;
          } else {
            if (v_parts == 3) {
              // Between a border and the contour
              v_parts = 1;
              v_first = v_last;
              v_part_18 = v_own;
              if (v_part_18 < 0) {
                v_part_18 = 0;
              }
              v_from = v_curve_s - v_part_18;
              v_to = v_from + fabs(v_own);
            } else {
              if (v_ray_s > 9998) {
                break;
              }
              v_first = -$dPerm[38];
              v_curve_s = v_ray_s;
              v_curve_t = v_ray_t;
              v_from = v_ray_s;
              v_to = 9999;
              v_ray_s = 9999;
            }
          }
        }
        if ((v_to > $dPerm[17]) && ((v_from < $dPerm[17] + 0.0002) || (v_from < $dPerm[13] - 0.0002) || (v_from < $dPerm[12]))) {
          v_at = v_from;
          if (v_from < $dPerm[17] + 0.0002) {
            v_at = $dPerm[17];
          }
          v_part_19 = sin(v_first * degree) + v_bend * (v_at - v_curve_s);
          if (v_part_19 > 0.9999) {
            v_part_19 = 0.9999;
          }
          v_sine = v_part_19;
          if (v_sine < (-0.9999)) {
            v_sine = -0.9999;
          }
          v_cosine = sqrt(1 - v_sine * v_sine);
          v_gap = v_curve_t + (v_at - v_curve_s) * (sin(v_first * degree) + v_sine) / (cos(v_first * degree) + v_cosine);
          if (($dPerm[23] == 3) && (v_from < $dPerm[17] + 0.0002) && (v_gap > $dPerm[16] + 0.00010472)) {
            // This is the top curve so far
            $dPerm[16] = v_gap;
            $dPerm[15] = v_sine;
            $dPerm[14] = v_bend;
            $dPerm[13] = v_to;
          } else {
            v_part_20 = $dPerm[15] + $dPerm[14] * (v_at - $dPerm[17]);
            if (v_part_20 > 0.9999) {
              v_part_20 = 0.9999;
            }
            v_cut_sine = v_part_20;
            if (v_cut_sine < (-0.9999)) {
              v_cut_sine = -0.9999;
            }
            v_cut_cosine = sqrt(1 - v_cut_sine * v_cut_sine);
            v_gap = $dPerm[16] - v_gap + (v_at - $dPerm[17]) * ($dPerm[15] + v_cut_sine) / (sqrt(1 - $dPerm[15] * $dPerm[15]) + v_cut_cosine) + 0.00031416;
            if ((v_gap < 0) && ($dPerm[13] > v_at)) {
              $dPerm[13] = v_at;
            }
            // Where the cut runs into the curve, then where it comes out
            v_way = 0;
            while (v_way < 2) {
              v_b = (v_cosine - v_bend * v_gap) * v_cut_sine - v_sine * v_cut_cosine;
              v_c = v_gap * (2 * v_cosine - v_bend * v_gap);
              v_a = (v_c * $dPerm[14] / 4 + v_sine * v_cut_sine + (v_cosine - v_bend * v_gap) * v_cut_cosine) * $dPerm[14] - v_bend;
              if (v_b * v_b > v_a * v_c) {
                v_root = (1 - 2 * v_way) * sqrt(v_b * v_b - v_a * v_c);
                if (v_b * v_root > 0) {
                  v_c = -v_b - v_root;
                } else {
                  v_a = v_root - v_b;
                }
                if ((v_a * v_c > 0) && (fabs(v_c) < 9999 * fabs(v_a))) {
                  v_c = v_c / v_a;
                  v_a = $dPerm[14] * v_c / 2;
                  v_c = v_c / (1 + v_a * v_a);
                  v_b = v_c * (v_cut_sine + v_a * v_cut_cosine);
                  v_c = v_at + v_c * (v_cut_cosine - v_a * v_cut_sine);
                  if ((v_c > v_at - 0.0002) && (v_c < v_to + 0.0002) && (v_cosine > v_bend * (v_gap + v_b)) && (v_cut_cosine > $dPerm[14] * v_b)) {
                    if (v_way == 0) {
                    if ($dPerm[13] > v_c) {
                    $dPerm[13] = v_c;
                    }
                    } else {
                    if ($dPerm[12] > v_c) {
                    $dPerm[12] = v_c;
                    }
                    }
                  }
                }
              }
              if ($dPerm[12] < (-4999.5)) {
                break;
              }
              v_gap = v_gap - 0.00015708;
              v_way = v_way + 1;
            }
          }
        }
        v_part_17 = v_part_17 + 1;
      }
      v_length = 0;
    }
    v_piece = v_piece + 1;
  }
}
