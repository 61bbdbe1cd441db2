# What every plot shares. Lengths are in pixels, and p counts panels.
#
# A panel draws the items panel_first[p] to panel_last[p]. An item has
#   a shape: line, points, heat or region (from item_file), horizontal or vertical (a rule),
#            mark, or remark;
#   a pen:   port, reference, limit, other, fixed, mark or quiet.
# Labels may hold a user's text. They reach "eval" by the name of their variable, never by value.

width = 800.0
character = 7.6
legend_row = 19.0
legend_left = 14.0
ink = "#30363d"
others = "#1a8a5a #8250b8 #8c5a2b #d0509a #0f9bb0 #6b7280"

# A fixed pen goes by its variant. Those that often coincide get thinner, or dashed, in turn.
fixed_colours = "#0b57a4 #9aa1a9 #8c5a2b #f2b01e #1a8a5a #d0312d #111111 #a05fe0 #19b5cf #f06fb0 #7f9a12 #f07818"
fixed_widths = "2.6 1.2 1.2 3.4 2 1.5 1.9 1.5 1.5 1.3 1.3 1.3"
fixed_dashes = "1 1 1 1 1 2 3 1 1 4 5 2"

is(i, shape) = item_shape[i] eq shape
has(i, pen) = item_pen[i] eq pen
is_rule(i) = is(i, "horizontal") || is(i, "vertical")

# The reference is broad and pale, and is drawn first, so that it shows round the port's curve.
fixed(i, list) = word(list, item_variant[i] + 1)
colour(i) = has(i, "fixed") ? fixed(i, fixed_colours) : \
            has(i, "port") ? "#0b57a4" : has(i, "reference") ? "#fbc774" : \
            has(i, "limit") ? "#c62828" : has(i, "mark") ? "#111111" : \
            has(i, "quiet") ? "#59636e" : word(others, item_variant[i] % words(others) + 1)
thickness(i) = has(i, "fixed") ? real(fixed(i, fixed_widths)) : has(i, "reference") ? 4.5 : 1.5
dashes(i) = has(i, "fixed") ? int(fixed(i, fixed_dashes)) : \
            has(i, "other") ? (is_rule(i) ? 2 : 1) : \
            (item_variant[i] + (is_rule(i) || has(i, "limit"))) % 5 + 1
symbol(i) = is(i, "mark") ? 6 : int(word("7 9 5 13 11 15", item_variant[i] % 6 + 1))
size(i) = is(i, "mark") ? 1.5 : has(i, "reference") ? 0.95 : 0.5
line_look(i) = sprintf(" lc rgb colour(%d) lw thickness(%d) dt %d", i, i, dashes(i))
point_look(i) = sprintf(" lc rgb colour(%d) pt %d ps size(%d)", i, symbol(i), i)

# The clauses of a plot command for one curve. A point that no line reaches gets a dot.
source(i, columns) = sprintf(", item_file[%d] using %s", i, columns)
clauses(i) = item_file[i] eq "" ? "" : \
    is(i, "points") ? source(i, all_points)." with points".point_look(i) : \
    source(i, all_points)." with lines".line_look(i). \
    source(i, lone_points)." with points".point_look(i)
layer(i, last, reference) = i > last ? "" : \
    (has(i, "reference") == reference ? clauses(i) : "").layer(i + 1, last, reference)
curves(p) = layer(panel_first[p], panel_last[p], 1).layer(panel_first[p], panel_last[p], 0)

# The commands that draw an item's entry in a legend that starts `top` below the picture's top.
spot(i, right) = sprintf("screen %f, screen %f", \
    (legend_left + item_column[i] * character + right) / width, \
    1 - (top + (item_row[i] + 0.5) * legend_row) / height)
sample(i) = is(i, "remark") ? "" : \
    is(i, "points") || is(i, "mark") ? "set label '' at ".spot(i, 13)." point".point_look(i).";" : \
    "set arrow from ".spot(i, 0)." to ".spot(i, 26)." nohead".line_look(i).";"
entry(i) = sample(i).sprintf("set label item_label[%d] at %s left textcolor rgb '%s'", \
    i, spot(i, is(i, "remark") ? 0 : 32), is(i, "remark") ? colour(i) : ink)

# The command that starts the picture. sinebar sets `piped` to read it from standard output.
begin = "set terminal svg size width, height dynamic noenhanced font 'sans-serif,13'". \
        " background 'white'".(exists("piped") ? "" : "; set output picture")

unset key
set zero 0
set border lc rgb "#8c959f"
set tics nomirror out scale 0.5 textcolor rgb ink
set grid lt 1 lc rgb "#e3e7eb" lw 1
