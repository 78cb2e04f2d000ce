// Two round chambers joined by a pore, with an inlet on the left.
SetFactory("OpenCASCADE");
Disk(1) = {-1.2, 0, 0, 0.8};
Disk(2) = {1.2, 0, 0, 0.8};
Rectangle(3) = {-2.4, -0.2, 0, 3.6, 0.4};
BooleanUnion(4) = {Surface{1}; Delete;}{Surface{2, 3}; Delete;};
inlet() = Curve In BoundingBox{-2.41, -0.21, -1, -2.39, 0.21, 1};
walls() = Curve{:};
walls() -= inlet();
Physical Curve("inlet") = {inlet()};
Physical Curve("walls") = {walls()};
Physical Surface("fluid") = {Surface{:}};
Mesh.MeshSizeMax = 0.16;
Mesh.ElementOrder = 2;
