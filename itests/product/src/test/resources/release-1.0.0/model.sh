#!/bin/sh
awk -v a="$1" -v b="$2" 'BEGIN { printf "y = %.10f\n", a * a + b }'
