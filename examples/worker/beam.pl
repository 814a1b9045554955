# The deflection of a beam, as a worker: it is started once, and answers a line for each run.
use strict;
use warnings;

$| = 1;    # Each answer must leave at once.
my $mark;
while (<STDIN>) {
    my ($kind, @words) = split;
    $mark = $words[0] if $kind eq 'mark';
    print "$mark ready\n" if $kind eq 'start';
    next if $kind ne 'run';
    my ($load, $length) = @words;
    if ($load > 0) { printf "$mark done %.17g\n", $load * $length**3 / 6e6 }
    else           { print "$mark failed the load is not positive\n" }
}
