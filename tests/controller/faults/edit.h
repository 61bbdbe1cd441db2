/* What the faults that change the list of moves share. */
#ifndef TESTS_CONTROLLER_FAULTS_EDIT_H
#define TESTS_CONTROLLER_FAULTS_EDIT_H

#include "tests/controller/faults/fault.h"

/* A place in a list of moves. An edit may move the list in memory. */
typedef struct {
    move_list *moves;
    size_t index;
} site;

/* The move so many places on. It is an error if the program has none there. */
move *site_move(site at, int offset);
site site_after(site at, int offset);

/* Replace the move by straight ones through these poses, at the same speed. The moves that follow
 * start at the last pose. */
void site_route(site at, const pose *poses, int count);
void site_end_at(site at, pose end);
/* Make two moves of a straight one. */
void site_split(site at, double fraction);
void site_wait_after(site at, double seconds);
void site_remove(site at);

pose pose_shifted(pose place, int joint, double by);

void fault_in_path(site at, fault_id id);
void fault_in_blends(site at, fault_id id);
void fault_in_feed(site at, fault_id id);
void fault_in_stops(site at, fault_id id);
void fault_in_cycles(site at, fault_id id);
void fault_in_rapids(site at, fault_id id);
void fault_in_rotary(site at, fault_id id);

#endif
